#include "station/station.h"

#include "embedded/stationExample.h"

namespace andana::station {

void registerPlugin(Registry& registry)
{
    addSounds(registry);
    addBenches(registry);
    addMachines(registry);
    addShops(registry);
    addToilets(registry);
    addGates(registry);
    addTracks(registry);
    addTimetable(registry);
    addDisplays(registry);
    addTrainImporter(registry);
    registry.catalog.add(Example{"station", phrase("Railway station"),
                                 phrase("Tickets, shops and timetabled trains, and a study of who follows the crowd "
                                        "when the alarm sounds."),
                                 embedded::stationExample()});
}

} // namespace andana::station
