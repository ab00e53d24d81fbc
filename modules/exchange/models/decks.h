#pragma once

#include "exchange/models/climbs.h"

namespace andana {

/// Patches that can be walked between without a stair or a ramp.
struct Deck {
    std::vector<size_t> patches;
    double area = 0;
    double coveredArea = 0;
    double height = 0;

    /// Metres between its lowest and its highest point.
    double unevenness = 0;
    Region region;
};

/// The decks that people use, the largest first. Climbs that do not join two of them are dropped.
std::vector<Deck> findDecks(const Relief& relief, std::vector<Climb>& climbs);

} // namespace andana
