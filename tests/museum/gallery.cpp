#include "gallery.h"

namespace andana::test {

Scenario gallery(int visitors, const Json& rules)
{
    Scenario scenario = scenarioOf(R"([
        {"type": "floor", "id": "hall", "name": "Great hall", "polygon": [[0, 0], [24, 0], [24, 16], [0, 16]]},
        {"type": "wall", "points": [[6, 0], [24, 0], [24, 16], [0, 16], [0, 0], [6, 0]]},
        {"type": "door", "position": [12, 0], "width": 2},
        {"type": "exhibit", "id": "a", "position": [3, 15.9], "heading": -90, "tags": ["red"],
         "title": "Dawn", "artist": "Unknown", "year": 1900},
        {"type": "exhibit", "id": "b", "position": [9, 15.9], "heading": -90, "tags": ["red"]},
        {"type": "exhibit", "id": "c", "position": [15, 15.9], "heading": -90, "tags": ["blue"]},
        {"type": "exhibit", "id": "d", "position": [21, 15.9], "heading": -90, "tags": ["blue"]},
        {"type": "population", "id": "visitors", "polygon": [[1, 1], [23, 1], [23, 10], [1, 10]],
         "activities": {"exhibit": 1}},
        {"type": "museum", "id": "rules"}])");
    scenario.find("visitors")->properties["count"] = visitors;
    scenario.find("rules")->properties = rules;
    return scenario;
}

} // namespace andana::test
