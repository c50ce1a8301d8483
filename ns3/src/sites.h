// The sites on the ground, and how a flag names two of them.
#pragma once

#include <cctype>
#include <vector>

#include "data.h"

struct Site {
  ns3::Vector ecefM;
  std::string name, nameWithoutAccents;
};

inline std::vector<Site> ReadSites(const Options& options) {
  std::vector<Site> sites;
  DataFile file(options, "sites.txt");
  while (file.NextRow()) {
    sites.push_back({file.NextPoint(), file.NextText(), file.NextText()});
  }
  if (sites.size() < 2) file.Fault("there are fewer than two sites");
  return sites;
}

/** In lower case, with one space before and after each word and no punctuation. */
inline std::string Words(const std::string& text) {
  std::string words = " ";
  for (const unsigned char letter : text + " ") {
    if (std::isalnum(letter) || letter > 127) words += std::tolower(letter);
    else if (letter != '\'' && words.back() != ' ') words += ' ';
  }
  return words;
}

/** The sites that fit best: by the whole name, the name up to its comma, the place in the list, or some words. */
inline std::vector<int> SitesCalled(const std::vector<Site>& sites, const std::string& written) {
  const std::string words = Words(written);
  const std::function<bool(const std::string&, int)> tests[] = {
      [&](auto& name, int) { return name == written; },
      [&](auto& name, int) { return Words(name) == words; },
      [&](auto& name, int) { return Words(name.substr(0, name.find(','))) == words; },
      // Where sites are named by numbers, one that names none is a slip and not a place in the list.
      [&](auto& name, int site) { return std::to_string(site) == written && !std::isdigit(uint8_t(name[0])); },
      [&](auto& name, int) { return words != " " && Words(name).find(words) != std::string::npos; },
  };
  std::vector<int> found;
  for (const auto& fits : tests) {
    for (int site = 0; site < int(sites.size()); site++) {
      if (fits(sites[site].name, site) || fits(sites[site].nameWithoutAccents, site)) found.push_back(site);
    }
    if (!found.empty()) break;
  }
  return found;
}

struct SitePair {
  int from, to;
  /** As the flag has them. */
  std::string fromWritten, toWritten;
};

/** A name may hold commas too, so each comma of `A,B` is tried as the one between the two. */
inline SitePair PairCalled(const std::vector<Site>& sites, const std::string& flag, const std::string& written) {
  std::vector<SitePair> pairs;
  for (size_t comma = written.find(','); comma != std::string::npos; comma = written.find(',', comma + 1)) {
    const std::string first = written.substr(0, comma), second = written.substr(comma + 1);
    for (const int from : SitesCalled(sites, first)) {
      for (const int to : SitesCalled(sites, second)) {
        if (from != to) pairs.push_back({from, to, first, second});
      }
    }
  }
  if (pairs.size() == 1) return pairs[0];
  const std::string given = flag + "=" + written;
  if (pairs.empty()) Refuse(given + " does not name two different sites as A,B. data/sites.txt lists the names.");
  std::string choices;
  for (size_t at = 0; at < std::min<size_t>(pairs.size(), 10); at++) {
    choices += "\n  " + sites[pairs[at].from].name + "," + sites[pairs[at].to].name;
  }
  Refuse(given + " could be " + std::to_string(pairs.size()) + " pairs of sites. Write one out, such as:" + choices);
}
