#pragma once

#include "scenario/site.h"

namespace andana::museum {

/// Puts exhibits on the walls of a room, which is any element with an outline, in their order and counter-clockwise.
/// Each stretch of wall between corners and doors gets its share, with equal gaps. Glass and low walls get none.
/// Throws an Error, and moves nothing, if they do not fit.
void hangEvenly(const Item& room, std::span<Element* const> exhibits);

/// Hangs again the exhibits that are in the room, and any others whose ids are given.
void rehang(Scenario& scenario, const Item& room, const std::vector<std::string>& others = {});

} // namespace andana::museum
