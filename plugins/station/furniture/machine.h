#pragma once

#include "scenario/site.h"

// Ticket and cash machines, which differ only in their look and in what they hand out.

namespace andana::station {

/// In the machine's own axes.
inline const Box machineBox{{-0.3, -0.45}, {0.3, 0.45}};

/// How far ahead of its middle the customer stands.
constexpr double customerDistance = 0.68;

/// The `Part::sign` of its screen.
constexpr uint16_t screenSign = 0;

/// From the customer to the end of a full queue: through the points that were drawn, or straight back.
Polyline queueLineOf(const Item& machine);

Look ticketMachineLook(const Item& item);
Look cashMachineLook(const Item& item);

} // namespace andana::station
