// Reads the files of data/. The nodes are the satellites in the plan's order, and then the sites.
#pragma once

#include <ns3/simulator.h>
#include <ns3/vector.h>

#include <fstream>
#include <functional>

#include "options.h"

/** A file of rows with fields parted by white space. Lines that start with # describe them. */
class DataFile {
 public:
  DataFile(const Options& options, const std::string& name) : m_path(options.data + "/" + name), m_file(m_path) {
    if (!m_file) Refuse("Cannot read " + m_path + ". Export the plan again.");
  }

  bool NextRow() {
    for (std::string line; std::getline(m_file, line);) {
      m_line++;
      if (line.empty() || line[0] == '#') continue;
      m_row = std::istringstream(line);
      return true;
    }
    return false;
  }

  template <typename Field>
  Field Next() {
    Field field{};
    if (!(m_row >> field)) Fault("a field is missing, or is not a number");
    return field;
  }

  ns3::Vector NextPoint() { return {Next<double>(), Next<double>(), Next<double>()}; }

  /** A node or a site, of which there are `count`. */
  int NextIndex(int count, int min = 0) {
    const int index = Next<int>();
    if (index < min || index >= count) Fault(std::to_string(index) + " is out of range");
    return index;
  }

  /** For fields with spaces in them, which tabs part. */
  std::string NextText() {
    std::string text;
    if (!std::getline(m_row >> std::ws, text, '\t')) Fault("a name is missing");
    return text;
  }

  /** For a file whose rows start with a time: applies each row before `endS` at its time, reading no further ahead. */
  void Play(double endS, std::function<void(DataFile&)> apply) {
    while (NextRow()) {
      const double timeS = Next<double>();
      if (timeS >= endS) return;
      const ns3::Time wait = ns3::Seconds(timeS) - ns3::Simulator::Now();
      if (wait.IsStrictlyPositive()) {
        ns3::Simulator::Schedule(wait, [this, endS, apply] {
          apply(*this);
          Play(endS, apply);
        });
        return;
      }
      apply(*this);
    }
  }

  [[noreturn]] void Fault(const std::string& what) const {
    Refuse(m_path + " line " + std::to_string(m_line) + ": " + what + ". Export the plan again.");
  }

 private:
  std::string m_path;
  std::ifstream m_file;
  std::istringstream m_row;
  int m_line = 0;
};

struct Plan {
  int satellites;
  double seconds, fastestLinkMbps;
};

inline Plan ReadPlan(const Options& options) {
  DataFile file(options, "plan.txt");
  file.NextRow();
  return {file.Next<int>(), file.Next<double>(), file.Next<double>()};
}
