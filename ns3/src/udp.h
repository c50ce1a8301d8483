// The traffic between sites. Each pair sends a Poisson stream of full packets each way, at its share of the total.
#pragma once

#include <ns3/random-variable-stream.h>
#include <ns3/seq-ts-header.h>

#include <algorithm>

#include "workload.h"

class UdpTraffic : public Workload {
 public:
  UdpTraffic(const Options& options, Network& network)
      : m_options(options), m_sockets(network.sites.size()), m_seconds(std::ceil(options.seconds)) {
    DataFile file(options, "traffic.txt");
    while (file.NextRow()) {
      const int a = file.NextIndex(m_sockets.size()), b = file.NextIndex(m_sockets.size());
      m_pairs.push_back({a, b});
      m_demandUpTo.push_back(file.Next<double>() + (m_demandUpTo.empty() ? 0 : m_demandUpTo.back()));
      for (const int site : {a, b}) {
        if (m_sockets[site]) continue;
        m_sockets[site] = UdpSocket(network, site, PORT, [this](auto socket) { Receive(socket); });
      }
    }
    if (m_pairs.empty()) file.Fault("no pair of sites has traffic");
    ScheduleNext();
  }

  void Report(Summary& summary) const override {
    auto file = ResultFile(m_options, "udp.csv");
    file << "time_s,sent_packets,received_packets,mean_delay_ms\n";
    Tally all;
    for (size_t second = 0; second < m_seconds.size(); second++) {
      const auto& [sent, received, delayMs] = m_seconds[second];
      file << second << "," << sent << "," << received << ",";
      if (received > 0) file << delayMs / received;
      file << "\n";
      all = {all.sent + sent, all.received + received, all.delayMs + delayMs};
    }
    const double lossShare = double(all.sent - all.received) / all.sent, meanMs = all.delayMs / all.received;
    summary.insert({{"offered_mbps", m_options.offeredMbps}, {"packet_bytes", PACKET_BYTES}});
    summary.insert({{"sent_packets", all.sent}, {"received_packets", all.received}});
    summary.insert({{"loss_share", lossShare}, {"mean_delay_ms", meanMs}});
    std::cout << "UDP at " << m_options.offeredMbps << " Mbit/s: " << all.received << " of " << all.sent
              << " packets arrived";
    if (all.received > 0) std::cout << " (" << 100 * lossShare << "% lost), in " << meanMs << " ms on average";
    std::cout << ".\n";
  }

 private:
  static constexpr uint16_t PORT = 9;
  static constexpr int IP_AND_UDP_HEADER_BYTES = 28;

  struct Tally {
    uint64_t sent = 0, received = 0;
    double delayMs = 0;
  };

  /** All the streams together are one Poisson stream, at twice the offered rate since that counts one way. */
  void ScheduleNext() {
    const double meanGapS = 8 * PACKET_BYTES / (2e6 * m_options.offeredMbps);
    const ns3::Time gap = ns3::Seconds(-meanGapS * std::log(m_random->GetValue()));
    if (ns3::Simulator::Now() + gap >= ns3::Seconds(m_options.seconds)) return;
    ns3::Simulator::Schedule(gap, &UdpTraffic::Send, this);
  }

  void Send() {
    const double drawn = m_random->GetValue(0, m_demandUpTo.back());
    const auto pair = std::lower_bound(m_demandUpTo.begin(), m_demandUpTo.end(), drawn) - m_demandUpTo.begin();
    auto [from, to] = m_pairs[pair];
    if (m_random->GetValue() < 0.5) std::swap(from, to);
    ns3::SeqTsHeader stamp;
    const int restBytes = PACKET_BYTES - LINK_HEADER_BYTES - IP_AND_UDP_HEADER_BYTES - stamp.GetSerializedSize();
    const auto packet = ns3::Create<ns3::Packet>(restBytes);
    packet->AddHeader(stamp);
    m_sockets[from]->SendTo(packet, 0, ns3::InetSocketAddress(Network::AddressOf(to), PORT));
    m_seconds[size_t(stamp.GetTs().GetSeconds())].sent++;
    ScheduleNext();
  }

  void Receive(ns3::Ptr<ns3::Socket> socket) {
    ns3::SeqTsHeader stamp;
    socket->Recv()->PeekHeader(stamp);
    Tally& tally = m_seconds[size_t(stamp.GetTs().GetSeconds())];
    tally.received++;
    tally.delayMs += (ns3::Simulator::Now() - stamp.GetTs()).GetNanoSeconds() / 1e6;
  }

  const Options& m_options;
  const ns3::Ptr<ns3::UniformRandomVariable> m_random = ns3::CreateObject<ns3::UniformRandomVariable>();
  std::vector<ns3::Ptr<ns3::Socket>> m_sockets;
  std::vector<std::pair<int, int>> m_pairs;
  /** By pair: its demand and that of all pairs before it. */
  std::vector<double> m_demandUpTo;
  /** By the second in which a packet was sent. */
  std::vector<Tally> m_seconds;
};
