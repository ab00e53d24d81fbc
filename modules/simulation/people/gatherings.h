#pragma once

#include "scenario/site.h"
#include "simulation/person.h"

namespace andana {

class People;

/// Forms groups just past the doors that ask for them: someone alone waits a little for others with the same
/// next stop.
class Gatherings {
public:
    explicit Gatherings(People& people);

    void step();

private:
    struct Waiting {
        std::vector<Person> members;
        size_t wanted = 0;
        double until = 0;
    };

    struct Door {
        const Opening* opening;

        /// Of the sizes 1 to 4.
        std::array<double, 4> weights{};
        double wait = 0;
        Random random;

        /// Those who were in the doorway at the latest look.
        std::vector<Person> passing;
        std::vector<Waiting> parties;
    };

    void admit(Door& door, Person person);
    bool setsOff(Waiting& party);

    People* m_people;
    std::vector<Door> m_doors;
};

} // namespace andana
