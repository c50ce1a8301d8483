// Where every node is, Earth-fixed. A satellite moves straight from one row of positions.txt to the next.
#pragma once

#include "sites.h"

class Positions {
 public:
  Positions(const Options& options, const Plan& plan, const std::vector<Site>& sites)
      : m_file(options, "positions.txt"), m_satellites(plan.satellites), m_sites(sites) {
    if (!ReadRow() || !ReadRow()) m_file.Fault("the positions end too soon");
  }

  /** How long light takes between two nodes now. Past the plan's end, the satellites stand still. */
  ns3::Time Delay(int a, int b) {
    const double nowS = ns3::Simulator::Now().GetSeconds();
    while (nowS > m_after.timeS && ReadRow()) {}
    const double share = std::min(1.0, (nowS - m_before.timeS) / (m_after.timeS - m_before.timeS));
    return ns3::Seconds(ns3::CalculateDistance(EcefM(a, share), EcefM(b, share)) / LIGHT_M_S);
  }

 private:
  static constexpr double LIGHT_M_S = 299792458;

  struct Row {
    double timeS = 0;
    std::vector<ns3::Vector> ecefM;
  };

  bool ReadRow() {
    if (!m_file.NextRow()) return false;
    std::swap(m_before, m_after);
    m_after = {m_file.Next<double>(), std::vector<ns3::Vector>(m_satellites)};
    for (auto& point : m_after.ecefM) point = m_file.NextPoint();
    return true;
  }

  ns3::Vector EcefM(int node, double share) const {
    if (node >= m_satellites) return m_sites[node - m_satellites].ecefM;
    const ns3::Vector &p = m_before.ecefM[node], &q = m_after.ecefM[node];
    return {p.x + share * (q.x - p.x), p.y + share * (q.y - p.y), p.z + share * (q.z - p.z)};
  }

  DataFile m_file;
  const int m_satellites;
  const std::vector<Site>& m_sites;
  Row m_before, m_after;
};
