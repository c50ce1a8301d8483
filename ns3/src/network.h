// The plan as an ns-3 network. Sites are hosts with ns-3's Internet stack, all in one subnet, and satellites switch
// their packets by destination. A host or a link is made only when it is first used.
#pragma once

#include <ns3/internet-stack-helper.h>
#include <ns3/ipv4-header.h>
#include <ns3/ipv4.h>
#include <ns3/virtual-net-device.h>

#include <map>

#include "link.h"
#include "positions.h"

/** The largest packet on a link: IP's, and the 2 bytes that a point-to-point device adds. */
constexpr int PACKET_BYTES = 1500, LINK_HEADER_BYTES = 2;

class Network {
 public:
  const std::vector<Site> sites;
  Losses losses;

  Network(const Options& options, const Plan& plan)
      : sites(ReadSites(options)), m_options(options), m_satellites(plan.satellites), m_positions(options, plan, sites),
        m_linkFile(options, "links.txt"), m_routeFile(options, "routes.txt"), m_hosts(sites.size()),
        m_nextHops(sites.size()) {
    m_nodes.Create(m_satellites + sites.size());
  }

  static ns3::Ipv4Address AddressOf(int site) { return ns3::Ipv4Address(FIRST_ADDRESS + site); }

  /** The site's node, on which any ns-3 application or socket can run. Ask for every host before Start. */
  ns3::Ptr<ns3::Node> Host(int site) {
    const auto node = m_nodes.Get(m_satellites + site);
    if (m_hosts[site]) return node;
    const auto device = m_hosts[site] = ns3::CreateObject<ns3::VirtualNetDevice>();
    device->SetAddress(ns3::Mac48Address::Allocate());
    device->SetNeedsArp(false);
    device->SetMtu(PACKET_BYTES - LINK_HEADER_BYTES);
    device->SetSendCallback([this, site](ns3::Ptr<ns3::Packet> packet, const ns3::Address&, const ns3::Address&,
                                         uint16_t protocol) { return Forward(m_satellites + site, packet, protocol); });
    node->AddDevice(device);
    ns3::InternetStackHelper stack;
    stack.SetIpv6StackInstall(false);
    stack.Install(node);
    const auto ip = node->GetObject<ns3::Ipv4>();
    const uint32_t interface = ip->AddInterface(device);
    ip->AddAddress(interface, ns3::Ipv4InterfaceAddress(AddressOf(site), "255.0.0.0"));
    ip->SetUp(interface);
    return node;
  }

  /** Follows the plan until the run's end. The network then stays as it is, so that the last packets can arrive. */
  void Start() {
    m_linkFile.Play(m_options.seconds, [this](DataFile& row) { ChangeLink(row); });
    m_routeFile.Play(m_options.seconds, [this](DataFile& row) { ChangeRoutes(row); });
  }

 private:
  static constexpr uint32_t FIRST_ADDRESS = 0x0a000001;  // 10.0.0.1
  static constexpr int NO_HOP = -1;

  struct LinkUp {
    double mbps;
    ns3::Ptr<Link> link;
  };

  void ChangeLink(DataFile& row) {
    const int a = row.NextIndex(m_nodes.GetN()), b = row.NextIndex(m_nodes.GetN());
    const double mbps = row.Next<double>();
    LinkUp& up = m_links[{a, b}];
    if (mbps == 0) {
      if (up.link) up.link->TakeDown();
      m_links.erase({a, b});
      return;
    }
    up.mbps = b < m_satellites ? m_options.IslMbps(mbps) : mbps;
    if (up.link) up.link->SetMbps(up.mbps);
  }

  void ChangeRoutes(DataFile& row) {
    const int site = row.NextIndex(sites.size());
    if (!m_hosts[site]) return;
    m_nextHops[site].resize(m_nodes.GetN());
    for (int& next : m_nextHops[site]) next = row.NextIndex(m_nodes.GetN(), NO_HOP);
  }

  /** Null where the plan has no such link up. End 0 is `a`, the lower node. */
  ns3::Ptr<Link> LinkBetween(int a, int b) {
    const auto found = m_links.find({a, b});
    if (found == m_links.end()) return nullptr;
    auto& [mbps, link] = found->second;
    if (link) return link;
    link = ns3::CreateObject<Link>([this, a, b] { return m_positions.Delay(a, b); }, &losses);
    for (const int node : {a, b}) {
      link->AddEnd(m_nodes.Get(node), b < m_satellites ? m_options.queuePackets : UINT32_MAX,
                   [this, node](ns3::Ptr<ns3::NetDevice>, ns3::Ptr<const ns3::Packet> packet, uint16_t protocol,
                                const ns3::Address&) { return Forward(node, packet->Copy(), protocol); });
    }
    link->SetMbps(mbps);
    return link;
  }

  /** Every packet passes here at every node, so another kind of routing belongs here. */
  bool Forward(int node, ns3::Ptr<ns3::Packet> packet, uint16_t protocol) {
    ns3::Ipv4Header header;
    packet->PeekHeader(header);
    const uint32_t site = header.GetDestination().Get() - FIRST_ADDRESS;
    const int next = site < sites.size() && !m_nextHops[site].empty() ? m_nextHops[site][node] : NO_HOP;
    if (node == m_satellites + int(site)) {
      const ns3::Address own = m_hosts[site]->GetAddress();
      m_hosts[site]->Receive(packet, protocol, own, own, ns3::NetDevice::PACKET_HOST);
    } else if (next == NO_HOP) {
      losses.noRoute++;
    } else if (const auto link = LinkBetween(std::min(node, next), std::max(node, next))) {
      link->Send(node < next ? 0 : 1, packet, protocol);
    } else {
      losses.linkDown++;
    }
    return true;
  }

  const Options& m_options;
  const int m_satellites;
  Positions m_positions;
  DataFile m_linkFile, m_routeFile;
  ns3::NodeContainer m_nodes;
  /** By site; null for one that the run does not use. */
  std::vector<ns3::Ptr<ns3::VirtualNetDevice>> m_hosts;
  /** By the destination site, and then by node. */
  std::vector<std::vector<int>> m_nextHops;
  std::map<std::pair<int, int>, LinkUp> m_links;
};
