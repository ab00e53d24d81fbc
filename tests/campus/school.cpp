#include "school.h"

namespace andana::test {

Scenario school(const std::string& classes, const Json& timetable)
{
    Scenario scenario = scenarioOf(R"([
        {"type": "floor", "polygon": [[-8, 0], [24, 0], [24, 14], [0, 14], [0, 7], [-8, 7]]},
        {"type": "exit", "id": "out", "polygon": [[-8, 0], [-6, 0], [-6, 7], [-8, 7]]},
        {"type": "room", "id": "a", "number": "101", "polygon": [[0, 7], [8, 7], [8, 14], [0, 14]]},
        {"type": "room", "id": "b", "number": "102", "polygon": [[8, 7], [16, 7], [16, 14], [8, 14]]},
        {"type": "room", "id": "c", "number": "103", "polygon": [[16, 7], [24, 7], [24, 14], [16, 14]]},
        {"type": "courseBoard", "id": "board", "position": [4, 0.2], "heading": 90, "rows": 2, "posts": false},
        {"type": "courseTimetable", "id": "timetable"}])");
    scenario.find("timetable")->properties = timetable;
    scenario.find("timetable")->properties["classes"] = parseJson(classes);
    return scenario;
}

std::vector<MoverState> seatedIn(const Snapshot& frame, const Item& room)
{
    const Polygon outline = room.polygon();
    std::vector<MoverState> seated;
    std::ranges::copy_if(frame.movers, std::back_inserter(seated), [&](const MoverState& mover) {
        return mover.posture == Posture::Sitting && mover.level == room.level() &&
               contains(outline, Vec2(mover.position));
    });
    return seated;
}

} // namespace andana::test
