#include "exchange/models/decks.h"

#include "exchange/plans/outlines.h"
#include "geometry/region.h"

#include <set>

namespace andana {
namespace {

/// Square metres.
constexpr double smallestLanding = 0.5;
constexpr double smallestRoom = 4;

Deck deckAround(const std::vector<Patch>& patches, size_t seed, std::vector<bool>& taken)
{
    Deck deck{.patches = {seed}};
    taken[seed] = true;
    double lowest = patches[seed].lowest;
    double highest = patches[seed].highest;
    for (size_t i = 0; i < deck.patches.size(); ++i) {
        const Patch& patch = patches[deck.patches[i]];
        deck.area += patch.area;
        deck.coveredArea += patch.coveredArea;
        deck.height += patch.middle.z * patch.area;
        lowest = std::min(lowest, patch.lowest);
        highest = std::max(highest, patch.highest);
        for (const auto& [other, contact] : patch.contacts) {
            // Crumbs such as sills and stringers join a deck, but lead nowhere from it.
            const bool leadsOn = patch.area > 0.1 || std::abs(contact.rise) < 0.05;
            if (!taken[other] && std::abs(contact.rise) <= Relief::highestStep && leadsOn) {
                taken[other] = true;
                deck.patches.push_back(other);
            }
        }
    }
    deck.height /= deck.area;
    deck.unevenness = highest - lowest;
    return deck;
}

std::vector<Deck> allDecks(const Relief& relief, const std::vector<Climb>& climbs)
{
    const std::vector<Patch>& patches = relief.patches();
    std::vector<bool> taken(patches.size());
    for (const Climb& climb : climbs) {
        for (const size_t patch : climb.patches) {
            taken[patch] = true;
        }
    }
    std::vector<size_t> order(patches.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](size_t patch) { return patches[patch].area; });
    std::vector<Deck> decks;
    for (const size_t seed : order) {
        Deck deck = taken[seed] ? Deck() : deckAround(patches, seed, taken);
        if (deck.area < smallestLanding) {
            continue;
        }
        std::vector<uint32_t> columns;
        for (const size_t patch : deck.patches) {
            std::ranges::copy(patches[patch].columns, std::back_inserter(columns));
        }
        // What is too narrow for anyone is dropped, and with it the hollow of most walls.
        constexpr double halfBody = 0.24;
        const Region whole = relief.regionOf(std::move(columns));
        deck.region = simplify(intersect(whole, grow(grow(whole, -halfBody), halfBody + 0.01)), 0.01);
        if (area(deck.region) >= smallestLanding) {
            decks.push_back(std::move(deck));
        }
    }
    return decks;
}

/// A deck that no stair leads to may be a storey, a roof, the top of a cupboard, or the inside of a pillar.
bool isPlausibleFloor(const Deck& deck, const std::vector<Deck>& kept)
{
    constexpr double lowestStorey = 1.9;
    const bool covered = deck.coveredArea > deck.area / 2;
    constexpr double halfThickestWall = 0.35;
    return deck.area >= smallestRoom && !grow(deck.region, -halfThickestWall).empty() &&
           std::ranges::none_of(kept, [&](const Deck& other) {
               const double above = deck.height - other.height;
               const bool over = area(intersect(withoutHoles(other.region), deck.region)) > deck.area / 4;
               return over &&
                      (above > Relief::highestStep ? !covered || above < lowestStorey || deck.area < other.area / 10
                                                   : above > -lowestStorey);
           });
}

} // namespace

std::vector<Deck> findDecks(const Relief& relief, std::vector<Climb>& climbs)
{
    std::vector<Deck> decks = allDecks(relief, climbs);
    std::map<size_t, size_t> deckOf;
    for (size_t deck = 0; deck < decks.size(); ++deck) {
        for (const size_t patch : decks[deck].patches) {
            deckOf[patch] = deck;
        }
    }
    std::erase_if(climbs, [&](const Climb& climb) {
        return !deckOf.contains(climb.from) || !deckOf.contains(climb.to) || deckOf[climb.from] == deckOf[climb.to];
    });
    std::set<size_t> reached;
    for (const Climb& climb : climbs) {
        reached.insert({deckOf[climb.from], deckOf[climb.to]});
    }
    std::vector<Deck> kept;
    std::vector<Deck> doubtful;
    for (size_t deck = 0; deck < decks.size(); ++deck) {
        (reached.contains(deck) ? kept : doubtful).push_back(std::move(decks[deck]));
    }
    // Roofs come last, to be judged against the floors under them.
    std::ranges::sort(doubtful, {}, [](const Deck& deck) { return std::pair(std::round(deck.height), -deck.area); });
    for (Deck& deck : doubtful) {
        if (isPlausibleFloor(deck, kept)) {
            kept.push_back(std::move(deck));
        }
    }
    std::ranges::sort(kept, std::greater(), &Deck::area);
    return kept;
}

} // namespace andana
