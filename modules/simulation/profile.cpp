#include "simulation/profile.h"

namespace andana {

Profile readPeople(const Item& item)
{
    const Site& site = item.site();
    Profile profile{.origin = &item,
                    .speed = item.quantity("speed"),
                    .radius = item.quantity("radius"),
                    .start = item.quantity("start"),
                    .loop = item.flag("loop")};

    // The tails of a normal spread hold speeds that nobody walks at.
    constexpr Range usual{0.5, 2.2};
    if (Quantity& speed = *profile.speed;
        speed.spread == Quantity::Spread::Normal && speed.mean >= usual.min && speed.mean <= usual.max) {
        speed.min = item.json("speed").value("min", usual.min);
        speed.max = std::max(speed.min, item.json("speed").value("max", usual.max));
    }
    if (item.has("age")) {
        profile.age = item.quantity("age");
        if (!item.element().properties.contains("speed")) {
            profile.speed.reset();
        }
    }

    for (const std::string& id : item.names("route")) {
        if (const Item* stop = site.find(id)) {
            profile.route.push_back(stop);
        }
    }
    profile.activityWeights.resize(site.catalog().activities().size());
    for (const auto& [name, weight] : item.weights("activities")) {
        if (const std::optional<uint8_t> index = site.catalog().findActivity(name)) {
            profile.activityWeights[*index] = weight;
        }
    }
    for (const auto& [id, weight] : item.weights("exits")) {
        if (const Item* exit = site.find(id)) {
            profile.exits.push_back(exit);
            profile.exitWeights.push_back(weight);
        }
    }
    if (findProperty(item.properties(), "groupSizes") != nullptr) {
        profile.groupWeights = {};
        for (const auto& [size, weight] : item.weights("groupSizes")) {
            profile.groupWeights[std::stoi(size) - 1] = weight;
        }
    }
    return profile;
}

} // namespace andana
