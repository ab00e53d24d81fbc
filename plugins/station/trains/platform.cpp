#include "station/trains/platform.h"

namespace andana::station {

Platform::Platform(const Navigation& navigation, const TrackPlan& plan, const Cars& cars)
{
    constexpr double spacing = 0.85;
    constexpr double besideDoor = 1.4;
    constexpr double behindLine = 1.2;
    constexpr double walkway = 1.5;
    const double reach = std::min(plan.carLength / plan.doorsPerCar / 2 - 0.3, 5.0);
    const int columns = static_cast<int>((reach - besideDoor) / spacing) + 1;
    const int rows = std::max(1, static_cast<int>((plan.platformWidth - behindLine - walkway) / spacing) + 1);
    Random random = Random(0).with(plan.item->id());
    for (int door = 0; door < plan.doors(); ++door) {
        if (!cars.opensOntoPlatform(door)) {
            continue;
        }
        const Place step = doorstep(plan, door);
        WaitingZone& zone = m_zones.emplace_back();
        zone.door = door;
        zone.doorstep = step.position;
        for (int index = 0; index < 2 * columns * rows; ++index) {
            const int column = index / 2 % columns;
            const int row = index / 2 / columns;
            const double aside = (index % 2 == 0 ? 1 : -1) * (besideDoor + column * spacing + random.uniform(0, 0.3));
            const double back = behindLine + row * spacing + random.uniform(0, 0.3);
            const Place place{plan.at(plan.doorAt(door) + aside, TrackPlan::platformEdge + back), step.level};
            if (navigation.fits(place, 0.35) && navigation.inSight(step, place.position)) {
                zone.spots.add({place, plan.frame.heading - plan.side * 90 + random.uniform(-40, 40), plan.item});
            }
        }
    }
}

Platform::Stand Platform::reserve(Person me)
{
    std::vector<std::pair<double, WaitingZone*>> emptiestFirst;
    emptiestFirst.reserve(m_zones.size());
    for (WaitingZone& zone : m_zones) {
        emptiestFirst.emplace_back(static_cast<double>(zone.spots.taken()) + me.random().uniform(), &zone);
    }
    std::ranges::sort(emptiestFirst, {}, &std::pair<double, WaitingZone*>::first);
    for (const auto& entry : emptiestFirst) {
        WaitingZone& zone = *entry.second;
        Spots::Reservation spot = zone.spots.reserveBest(me, [&](size_t index) {
            return glm::distance(zone.spots[index].place.position, zone.doorstep) + me.random().uniform(0, 6);
        });
        if (spot) {
            return {zone.door, std::move(spot)};
        }
    }
    return {};
}

} // namespace andana::station
