#pragma once

#include "convoy/driving/chassis.h"
#include "scenario/site.h"

namespace andana::convoy {

/// Metres behind the unseen leader along its route, and to the left of the route.
struct Slot {
    double back = 0;
    double left = 0;
};

Chassis chassisOf(const Item& convoy);

/// One for each vehicle, from the front. `shape` is a choice of the property "formation".
std::vector<Slot> slotsOf(const Item& convoy, const std::string& shape);

/// Moves slots towards others, while the leader covers `distance`. None goes backwards over the ground, and none
/// crosses another's lane beside it.
void reform(std::span<Slot> slots, std::span<const Slot> wanted, double distance, const Chassis& chassis);

} // namespace andana::convoy
