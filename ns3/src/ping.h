// A ping each second. It is a UDP packet that holds only its second, so that sending it takes next to no time.
#pragma once

#include "workload.h"

class Ping : public Workload {
 public:
  Ping(const Options& options, Network& network, SitePair pair)
      : m_options(options), m_pair(pair),
        m_title(network.sites[pair.from].name + " to " + network.sites[pair.to].name) {
    m_socket = UdpSocket(network, pair.from, PORT, [this](ns3::Ptr<ns3::Socket> socket) {
      uint32_t second;
      socket->Recv()->CopyData(reinterpret_cast<uint8_t*>(&second), sizeof second);
      m_rttMs[second] = (ns3::Simulator::Now() - ns3::Seconds(second)).GetNanoSeconds() / 1e6;
    });
    UdpSocket(network, pair.to, PORT, [](ns3::Ptr<ns3::Socket> socket) {
      ns3::Address sender;
      const auto packet = socket->RecvFrom(sender);
      packet->RemoveAllPacketTags();
      socket->SendTo(packet, 0, sender);
    });
    // A step late, so that a ping never leaves between a change of links and that of the routes.
    ns3::Simulator::Schedule(ns3::TimeStep(1), &Ping::Send, this);
  }

  void Report(Summary& summary) const override {
    auto file = ResultFile(m_options, "rtt.csv");
    file << "time_s,from,to,rtt_ms\n";
    double sumMs = 0, maxMs = NAN;
    for (const auto& [second, ms] : m_rttMs) {
      file << second << "," << TextCell(m_pair.fromWritten) << "," << TextCell(m_pair.toWritten) << "," << ms << "\n";
      sumMs += ms;
      maxMs = std::fmax(maxMs, ms);
    }
    const double meanMs = sumMs / m_rttMs.size();
    summary.insert({{"pings_sent", m_sent}, {"pings_answered", m_rttMs.size()}});
    summary.insert({{"mean_rtt_ms", meanMs}, {"max_rtt_ms", maxMs}});
    std::cout << "Ping from " << m_title << ": " << m_rttMs.size() << " of " << m_sent << " answered";
    if (!m_rttMs.empty()) std::cout << ", in " << meanMs << " ms on average and " << maxMs << " ms at worst";
    std::cout << ".\n";
  }

 private:
  static constexpr uint16_t PORT = 7;

  void Send() {
    const auto packet = ns3::Create<ns3::Packet>(reinterpret_cast<const uint8_t*>(&m_sent), sizeof m_sent);
    m_socket->SendTo(packet, 0, ns3::InetSocketAddress(Network::AddressOf(m_pair.to), PORT));
    if (++m_sent < m_options.seconds) ns3::Simulator::Schedule(ns3::Seconds(1), &Ping::Send, this);
  }

  const Options& m_options;
  const SitePair m_pair;
  const std::string m_title;
  ns3::Ptr<ns3::Socket> m_socket;
  uint32_t m_sent = 0;
  /** By the second in which the ping was sent. */
  std::map<uint32_t, double> m_rttMs;
};
