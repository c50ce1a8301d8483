// What every workload has in common. To add one, derive from Workload and list it in main.cc.
#pragma once

#include <ns3/inet-socket-address.h>
#include <ns3/socket.h>
#include <ns3/udp-socket-factory.h>

#include <cmath>
#include <iomanip>

#include "network.h"

/** The numbers of summary.json. One that is not finite is written as null. */
using Summary = std::map<std::string, double>;

/** Its constructor sets up hosts and schedules what they send. */
struct Workload {
  virtual ~Workload() = default;
  /** After the run: writes its own file, adds to the summary, and prints a line. */
  virtual void Report(Summary& summary) const = 0;
};

inline std::ofstream ResultFile(const Options& options, const std::string& name) {
  std::ofstream file(options.results + "/" + name);
  if (!file) Refuse("Cannot write " + options.results + "/" + name + ". Give --results another folder.");
  file << std::setprecision(12);
  return file;
}

/** A CSV cell that a spreadsheet never takes for a formula. */
inline std::string TextCell(const std::string& text) {
  const std::string guarded = (text.find_first_of("=+-@ \t\r\n") == 0 ? "'" : "") + text;
  if (guarded.find_first_of("\",;|\t\r\n") == std::string::npos) return guarded;
  std::ostringstream cell;
  cell << std::quoted(guarded, '"', '"');
  return cell.str();
}

inline ns3::Ptr<ns3::Socket> UdpSocket(Network& network, int site, uint16_t port,
                                       std::function<void(ns3::Ptr<ns3::Socket>)> onReceive) {
  const auto socket = ns3::Socket::CreateSocket(network.Host(site), ns3::UdpSocketFactory::GetTypeId());
  socket->Bind(ns3::InetSocketAddress(ns3::Ipv4Address::GetAny(), port));
  socket->SetRecvCallback(onReceive);
  return socket;
}
