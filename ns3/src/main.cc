// Sends packets through an orbweave plan. network.h is the network; ping.h, udp.h and tcp.h are the workloads.
#include <ns3/rng-seed-manager.h>

#include <filesystem>
#include <memory>
#include <utility>

#include "ping.h"
#include "tcp.h"
#include "udp.h"

/** After the run's end, the time that the last packets are given to arrive. */
constexpr double DRAIN_S = 3600;
/** A run of more packets than this takes several minutes. */
constexpr double MANY_PACKETS = 1e7;

static void WarnIfLong(const Options& options, double linkMbps) {
  const double mbps = 2 * options.offeredMbps + (options.tcp.empty() ? 0 : linkMbps);
  const double packets = 1e6 * mbps * options.seconds / (8 * PACKET_BYTES);
  if (packets < MANY_PACKETS) return;
  std::cerr << "warning: this run sends about " << std::llround(packets / 1e6) << " million packets, and each million "
            << "takes up to a minute. Scale --link-mbps and --offered-mbps down together, or lower --seconds.\n";
}

static void WriteSummary(const Options& options, const Summary& summary) {
  auto file = ResultFile(options, "summary.json");
  const char* before = "{";
  for (const auto& [key, value] : summary) {
    file << std::exchange(before, ",") << "\n  \"" << key << "\": ";
    if (std::isfinite(value)) file << value;
    else file << "null";
  }
  file << "\n}\n";
}

int main(int argc, char** argv) {
  TcpTransfer::SetDefaults();
  Options options = ParseOptions(argc, argv);
  const Plan plan = ReadPlan(options);
  if (options.seconds == 0) options.seconds = plan.seconds;
  if (options.seconds > plan.seconds) {
    Refuse("--seconds is past the plan's end at " + (std::ostringstream() << plan.seconds).str() + " s. Lower it.");
  }
  const double linkMbps = options.IslMbps(plan.fastestLinkMbps);
  ns3::RngSeedManager::SetRun(options.seed);

  Network network(options, plan);
  const auto& sites = network.sites;
  std::vector<std::unique_ptr<Workload>> workloads;
  if (options.offeredMbps > 0) workloads.emplace_back(new UdpTraffic(options, network));
  if (!options.ping.empty()) {
    workloads.emplace_back(new Ping(options, network, PairCalled(sites, "--ping", options.ping)));
  }
  if (!options.tcp.empty()) {
    workloads.emplace_back(new TcpTransfer(options, network, PairCalled(sites, "--tcp", options.tcp), linkMbps));
  }
  if (workloads.empty()) workloads.emplace_back(new Ping(options, network, {0, 1, sites[0].name, sites[1].name}));

  std::error_code fault;
  std::filesystem::create_directories(options.results, fault);
  if (fault) Refuse("Cannot make " + options.results + ": " + fault.message() + ". Give --results another folder.");
  WarnIfLong(options, linkMbps);

  network.Start();
  ns3::Simulator::Stop(ns3::Seconds(options.seconds + DRAIN_S));
  ns3::Simulator::Run();

  const auto [queueFull, linkDown, noRoute] = network.losses;
  Summary summary{{"seconds", options.seconds}, {"seed", options.seed}, {"fastest_link_mbps", linkMbps},
                  {"lost_queue_full", queueFull}, {"lost_link_down", linkDown}, {"lost_no_route", noRoute}};
  std::cout << std::setprecision(4);
  for (const auto& workload : workloads) workload->Report(summary);
  WriteSummary(options, summary);
  std::cout << "Packets lost: " << queueFull << " to full queues, " << linkDown << " on links that went down, "
            << noRoute << " with no route.\nThe results are in " << options.results << ".\n";
  ns3::Simulator::Destroy();
}
