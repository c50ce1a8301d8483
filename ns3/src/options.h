// The flags of run.sh.
#pragma once

#include <ns3/config.h>
#include <ns3/string.h>

#include <cstdlib>
#include <iostream>
#include <sstream>

constexpr auto USAGE = R"(Usage: sh run.sh [flags]

Workloads, in any mix (default: a ping between the first two sites):
  --ping=A,B           a ping a second from site A to site B; writes rtt.csv
  --offered-mbps=X     the sites' traffic as UDP: the sum over pairs of the rate each way; writes udp.csv
  --tcp=A,B            a TCP transfer from site A to site B; writes tcp.csv

  --link-mbps=Y        the rate of every link between satellites (default: the plan's capacities, or 100)
  --capacity-scale=F   multiply those rates by F
  --queue-packets=N    the queue at each end of such a link (default: 100)
  --seconds=S          send for this long (default: the whole plan)
  --seed=N             equal seeds give equal results (default: 1)
  --results=DIR        where to write (default: results, beside run.sh)
  --data=DIR           the data folder of another export, to run it without building again
  --ns3::TYPE::NAME=V  an ns-3 default, such as --ns3::TcpL4Protocol::SocketType=ns3::TcpBbr
)";

[[noreturn]] inline void Refuse(const std::string& message) {
  std::cerr << "error: " << message << "\n";
  std::exit(2);
}

/** A rate or a time of 0, or an empty text, means that the flag was not given. */
struct Options {
  std::string data, results, ping, tcp;
  double offeredMbps = 0, linkMbps = 0, capacityScale = 1, seconds = 0;
  uint32_t queuePackets = 100, seed = 1;

  /** The rate of a link between satellites that has this one in the plan. */
  double IslMbps(double plannedMbps) const { return capacityScale * (linkMbps > 0 ? linkMbps : plannedMbps); }
};

template <typename Number>
Number NumberFrom(const std::string& flag, const std::string& text, double min, double max) {
  std::istringstream in(text);
  Number value;
  if (in >> value && in.eof() && value >= min && value <= max) return value;
  std::ostringstream message;
  message << flag << " is \"" << text << "\", but must be a " << (std::is_integral_v<Number> ? "whole " : "")
          << "number from " << min << " to " << int64_t(max) << ", without a unit.";
  Refuse(message.str());
}

inline Options ParseOptions(int argc, char** argv) {
  Options options;
  for (int at = 1; at < argc; at++) {
    const std::string word = argv[at];
    if (word == "--help" || word == "-h") {
      std::cout << USAGE;
      std::exit(0);
    }
    const size_t equals = word.find('=');
    if (equals == std::string::npos || equals + 1 == word.size()) {
      Refuse("\"" + word + "\" has no value. Write --flag=value, with quotes round any spaces.\n\n" + USAGE);
    }
    const std::string flag = word.substr(0, equals), value = word.substr(equals + 1);
    if (flag == "--data") options.data = value;
    else if (flag == "--results") options.results = value;
    else if (flag == "--ping") options.ping = value;
    else if (flag == "--tcp") options.tcp = value;
    else if (flag == "--offered-mbps") options.offeredMbps = NumberFrom<double>(flag, value, 0.001, 1e6);
    else if (flag == "--link-mbps") options.linkMbps = NumberFrom<double>(flag, value, 0.001, 1e6);
    else if (flag == "--capacity-scale") options.capacityScale = NumberFrom<double>(flag, value, 1e-9, 1000);
    else if (flag == "--seconds") options.seconds = NumberFrom<double>(flag, value, 0.001, 1e9);
    else if (flag == "--queue-packets") options.queuePackets = NumberFrom<int64_t>(flag, value, 1, 1e6);
    else if (flag == "--seed") options.seed = NumberFrom<int64_t>(flag, value, 0, UINT32_MAX);
    else if (flag.rfind("--ns3::", 0) != 0) Refuse("There is no flag " + flag + ".\n\n" + USAGE);
    else if (!ns3::Config::SetDefaultFailSafe(flag.substr(2), ns3::StringValue(value))) {
      Refuse("ns-3 has no attribute " + flag.substr(2) + " that can be \"" + value + "\". Check both.");
    }
  }
  return options;
}
