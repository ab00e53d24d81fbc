#include "exchange/models/climbs.h"

#include "exchange/runs/thinning.h"

namespace andana {
namespace {

constexpr double narrowestWay = 0.55;

struct Tread {
    size_t below = 0;
    size_t above = 0;
};

/// The neighbour up or down along which most of the patch's edge runs, among those that are the least step away.
std::optional<size_t> nextStep(const std::vector<Patch>& patches, const Patch& patch, double sign)
{
    constexpr double lowestRiser = 0.06;
    constexpr double smallestTread = 0.08;
    std::optional<size_t> best;
    for (const auto& [other, contact] : patch.contacts) {
        if (contact.rise * sign > lowestRiser && patches[other].area > smallestTread &&
            contact.extent().length() > narrowestWay &&
            (!best || contact.rise * sign < patch.contacts.at(*best).rise * sign)) {
            best = other;
        }
    }
    return best;
}

/// A tread has a step up and a step down, and is shallow for their height. A landing is deeper.
std::map<size_t, Tread> findTreads(const std::vector<Patch>& patches)
{
    std::map<size_t, Tread> treads;
    for (size_t index = 0; index < patches.size(); ++index) {
        const Patch& patch = patches[index];
        const std::optional<size_t> below = nextStep(patches, patch, -1);
        const std::optional<size_t> above = nextStep(patches, patch, 1);
        if (below && above) {
            const PatchContact& up = patch.contacts.at(*above);
            const PatchContact& down = patch.contacts.at(*below);
            const double depth = patch.area / std::max(up.extent().length(), down.extent().length());
            if (depth < std::max(0.6, 3 * std::max(up.rise, -down.rise))) {
                treads[index] = {*below, *above};
            }
        }
    }
    return treads;
}

void layOutStair(const std::vector<Patch>& patches, Climb& stair)
{
    std::vector<TimedPoint> middles;
    std::vector<double> areas;
    for (const size_t tread : stair.patches) {
        middles.push_back({static_cast<double>(middles.size()), patches[tread].middle});
        areas.push_back(patches[tread].area);
    }
    const Patch& first = patches[stair.patches.front()];
    const Vec2 across = first.contacts.at(stair.patches.size() > 1 ? stair.patches[1] : stair.to).extent().at(0.5);
    const size_t last = middles.size() - 1;
    const Vec2 firstGoing =
        last > 0 ? Vec2(middles[1].position - middles[0].position) : 2.0 * (across - Vec2(first.middle));
    const Vec2 lastGoing = last > 0 ? Vec2(middles[last].position - middles[last - 1].position) : firstGoing;
    Polyline walked;
    std::ranges::transform(middles, std::back_inserter(walked),
                           [](const TimedPoint& middle) { return Vec2(middle.position); });
    const double going = last > 0 ? length(walked) / static_cast<double>(last) : glm::length(firstGoing);
    std::ranges::sort(areas);
    stair.width = areas[areas.size() / 2] / std::max(going, 0.1);

    const std::vector<size_t> corners = thinned(middles, 0.5 * stair.width);
    const auto reach = [&](size_t from, size_t to, Vec2 fallback) {
        return unitOr(Vec2(middles[to].position - middles[from].position), unitOr(fallback)) * going / 2.0;
    };
    stair.course = {
        {walked.front() - reach(0, corners[std::min<size_t>(1, last)], firstGoing), patches[stair.from].middle.z}};
    for (size_t i = 1; i + 1 < corners.size(); ++i) {
        stair.course.push_back(middles[corners[i]].position);
    }
    stair.course.emplace_back(walked.back() + reach(corners[corners.size() - (last > 0 ? 2 : 1)], last, lastGoing),
                              patches[stair.to].middle.z);
}

void findStairs(const std::vector<Patch>& patches, std::vector<Climb>& climbs)
{
    const std::map<size_t, Tread> treads = findTreads(patches);
    for (const auto& [first, tread] : treads) {
        if (treads.contains(tread.below)) {
            continue;
        }
        Climb stair{.from = tread.below, .to = first};
        for (; treads.contains(stair.to) && stair.patches.size() < treads.size();
             stair.to = treads.at(stair.to).above) {
            stair.patches.push_back(stair.to);
        }
        // A sofa has a step up and a step down too. Steps too high to take count only in a long row, which is how
        // rough models show a stair.
        constexpr size_t longRow = 4;
        const double rise =
            (patches[stair.to].middle.z - patches[stair.from].middle.z) / static_cast<double>(stair.patches.size() + 1);
        const bool beyondOneStep = rise * static_cast<double>(stair.patches.size() + 1) > Relief::highestStep;
        if (!treads.contains(stair.to) && beyondOneStep &&
            (rise <= Relief::highestStep || stair.patches.size() >= longRow)) {
            layOutStair(patches, stair);
            if (stair.width > narrowestWay) {
                climbs.push_back(stair);
            }
        }
    }
}

/// A slope is a ramp if it runs from one floor to another and goes nowhere else. Otherwise it is uneven ground.
std::optional<Climb> rampOn(const std::vector<Patch>& patches, size_t index)
{
    constexpr double smallestLanding = 0.8;
    const Patch& slope = patches[index];
    std::vector<size_t> ends;
    for (const auto& [other, contact] : slope.contacts) {
        const bool level = patches[other].middle.z > slope.lowest - Relief::highestContact;
        if (level && patches[other].area > smallestLanding && contact.extent().length() > narrowestWay) {
            ends.push_back(other);
        }
    }
    if (!slope.sloping || ends.size() < 2) {
        return std::nullopt;
    }
    const auto [from, to] = std::ranges::minmax(ends, {}, [&](size_t end) { return patches[end].middle.z; });
    const Segment bottom = slope.contacts.at(from).extent();
    const Segment top = slope.contacts.at(to).extent();
    const double rise = patches[to].middle.z - patches[from].middle.z;
    const double width = slope.area / std::max(glm::distance(bottom.at(0.5), top.at(0.5)), 0.1);
    if (rise < Relief::highestStep || slope.highest - slope.lowest > 1.5 * rise ||
        width > 1.5 * std::min(bottom.length(), top.length()) || width < narrowestWay) {
        return std::nullopt;
    }
    return Climb{.from = from,
                 .to = to,
                 .ramp = true,
                 .width = width,
                 .course = {{bottom.at(0.5), patches[from].middle.z}, {top.at(0.5), patches[to].middle.z}},
                 .patches = {index}};
}

} // namespace

std::vector<Climb> findClimbs(const std::vector<Patch>& patches)
{
    std::vector<Climb> climbs;
    findStairs(patches, climbs);
    for (size_t index = 0; index < patches.size(); ++index) {
        if (std::optional<Climb> ramp = rampOn(patches, index)) {
            climbs.push_back(std::move(*ramp));
        }
    }
    return climbs;
}

} // namespace andana
