#include "steering_lab/rules.h"

namespace andana::steering_lab {
namespace {

const Choice& chosen(const Values& row, const char* key)
{
    return *std::ranges::find(findProperty(row.properties(), key)->domain.choices, row.string(key), &Choice::value);
}

template <typename Enumeration>
Enumeration chosenAs(const Values& row, const char* key)
{
    return static_cast<Enumeration>(&chosen(row, key) - findProperty(row.properties(), key)->domain.choices.data());
}

/// Of the strokes that are named, or else of all.
std::optional<FlowField> flowOf(const Site& site, const std::vector<std::string>& ids)
{
    std::vector<const Item*> strokes;
    Box box;
    for (const Item* stroke : site.ofType("flow")) {
        if (ids.empty() || std::ranges::count(ids, stroke->id()) > 0) {
            strokes.push_back(stroke);
            box.add(stroke->bounds().grown(stroke->number("width")));
        }
    }
    if (strokes.empty()) {
        return std::nullopt;
    }
    FlowField field(rectangle(box), 0.5);
    for (const Item* stroke : strokes) {
        field.paint(stroke->points("points"), stroke->number("width"));
    }
    return field;
}

Rule ruleOf(const Values& row, const Site& site)
{
    Rule rule{.behaviour = chosenAs<Behaviour>(row, "behaviour"),
              .label = chosen(row, "behaviour").label,
              .weight = row.number("weight"),
              .priority = row.integer("priority"),
              .backward = row.flag("backward"),
              .distance = row.number("distance"),
              .fieldOfView = row.number("fieldOfView"),
              .speed = row.number("speed"),
              .lookAhead = row.number("lookAhead"),
              .active = chosenAs<Switch>(row, "active"),
              .trigger = site.find(row.string("trigger")),
              .triggerDistance = row.number("triggerDistance")};
    for (const std::string& id : row.names("targets")) {
        const Item* target = site.find(id);
        if (target == nullptr || target->bounds().empty()) {
            continue;
        }
        if (target->type().name == "flock") {
            rule.flocks.push_back(target);
        } else if (target->type().name == "trail") {
            rule.path.emplace(target->points("points"), target->flag("closed"));
            rule.pathRadius = target->number("radius");
        } else {
            rule.places.push_back(target->frame().origin);
        }
    }
    if (rule.behaviour == Behaviour::FollowFlow) {
        rule.flow = flowOf(site, row.names("targets"));
    }
    return rule;
}

} // namespace

Rules::Rules(const Values& flock, const Site& site)
    : body{.radius = flock.number("radius"),
           .mass = flock.number("mass"),
           .maxForce = flock.number("maxForce"),
           .maxSpeed = flock.number("maxSpeed")},
      byPriority(flock.string("combine") == "priority"), restarts(flock.flag("restart"))
{
    for (const Values& row : flock.rows("behaviours")) {
        const Rule& rule = stack.emplace_back(ruleOf(row, site));
        const bool social = (rule.behaviour >= Behaviour::Separate && rule.behaviour <= Behaviour::Flock) ||
                            rule.behaviour == Behaviour::Queue;
        sight = std::max(sight, rule.behaviour == Behaviour::AvoidCollisions ? 2 * body.maxSpeed * rule.lookAhead
                                : social                                     ? rule.distance
                                                                             : 0);
    }
}

} // namespace andana::steering_lab
