// One TCP connection that always has data to send, and its goodput in each second.
#pragma once

#include <ns3/on-off-helper.h>
#include <ns3/packet-sink-helper.h>
#include <ns3/packet-sink.h>
#include <ns3/uinteger.h>

#include "workload.h"

class TcpTransfer : public Workload {
 public:
  /** Call it before the flags are read, which may replace these. */
  static void SetDefaults() {
    ns3::Config::SetDefault("ns3::TcpSocket::SegmentSize", ns3::UintegerValue(SEGMENT_BYTES));
    // The window is to be set by congestion control alone, and the connection is to outlive a gap in coverage.
    ns3::Config::SetDefault("ns3::TcpSocket::SndBufSize", ns3::UintegerValue(1 << 25));
    ns3::Config::SetDefault("ns3::TcpSocket::RcvBufSize", ns3::UintegerValue(1 << 25));
    ns3::Config::SetDefault("ns3::TcpSocket::DataRetries", ns3::UintegerValue(1000));
    ns3::Config::SetDefault("ns3::TcpSocket::ConnCount", ns3::UintegerValue(30));
  }

  /** The source offers twice `linkMbps`. Without a limit, a path with no link between satellites would have none. */
  TcpTransfer(const Options& options, Network& network, SitePair pair, double linkMbps)
      : m_options(options), m_title(network.sites[pair.from].name + " to " + network.sites[pair.to].name) {
    const ns3::InetSocketAddress address(Network::AddressOf(pair.to), PORT);
    const auto sinks = ns3::PacketSinkHelper("ns3::TcpSocketFactory", address).Install(network.Host(pair.to));
    m_sink = ns3::DynamicCast<ns3::PacketSink>(sinks.Get(0));
    ns3::OnOffHelper source("ns3::TcpSocketFactory", address);
    source.SetConstantRate(ns3::DataRate(std::ceil(2e6 * linkMbps)), SEGMENT_BYTES);
    source.Install(network.Host(pair.from)).Stop(ns3::Seconds(options.seconds));
    ScheduleSample();
  }

  void Report(Summary& summary) const override {
    auto file = ResultFile(m_options, "tcp.csv");
    file << "time_s,goodput_mbps\n";
    for (size_t second = 0; second + 1 < m_bytesBy.size(); second++) {
      const double lengthS = std::min(1.0, m_options.seconds - second);
      file << second << "," << 8e-6 * (m_bytesBy[second + 1] - m_bytesBy[second]) / lengthS << "\n";
    }
    const double mbps = summary["goodput_mbps"] = 8e-6 * m_bytesBy.back() / m_options.seconds;
    std::cout << "TCP from " << m_title << ": " << mbps << " Mbit/s of goodput.\n";
  }

 private:
  static constexpr uint16_t PORT = 5001;
  /** IP's header takes 20 bytes, and TCP's 32 with its timestamps. */
  static constexpr uint32_t SEGMENT_BYTES = PACKET_BYTES - LINK_HEADER_BYTES - 52;

  void ScheduleSample() {
    const double leftS = m_options.seconds - (m_bytesBy.size() - 1);
    if (leftS <= 0) return;
    ns3::Simulator::Schedule(ns3::Seconds(std::min(1.0, leftS)), [this] {
      m_bytesBy.push_back(m_sink->GetTotalRx());
      ScheduleSample();
    });
  }

  const Options& m_options;
  const std::string m_title;
  ns3::Ptr<ns3::PacketSink> m_sink;
  /** What had arrived in order by each whole second, and by the end. */
  std::vector<uint64_t> m_bytesBy{0};
};
