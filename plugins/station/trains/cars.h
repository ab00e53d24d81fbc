#pragma once

#include "simulation/places/spots.h"
#include "simulation/profile.h"
#include "station/trains/track_plan.h"

namespace andana::station {

/// The tag of those who have boarded, until they have got off.
constexpr std::string_view aboardTag = "aboard";

/// The inside of a train. While it stands, its floor is walkable ground like any other. While it moves, those
/// aboard are riders, who are carried along.
class Cars {
public:
    struct Car {
        explicit Car(size_t capacity) : room(capacity) {}

        /// Seats first, then places to stand.
        Spots places;

        /// Claimed by those aboard and by those on their way in.
        Tally room;
        Tally alighting{SIZE_MAX};

        /// Those of its doors that open onto a platform.
        std::vector<int> doors;
    };

    Cars(Simulation& simulation, const TrackPlan& plan);

    Car& carOf(int door) { return m_cars[door / m_plan->doorsPerCar]; }
    Car& carAround(Vec2 position);
    bool opensOntoPlatform(int door) const;
    bool anyoneAlighting() const;

    /// Whether their middle is at least `depth` inside the doors of the standing train.
    bool contains(Person person, double depth = 0) const;

    /// Whether someone is inside who does not mean to travel.
    bool holdStrangers() const;

    /// Makes riders of all who are inside.
    void takeAlong();

    /// Brings that many new riders, or as many as fit.
    void admit(int count);

    /// The riders leave the run, each unless chance keeps them for the next train.
    void dismiss(double chanceToStay);
    void carry(double offset, bool shown) const;

    /// Ends the ride, and gives those who were on it.
    std::vector<Person> setDown();
    bool isRider(Person person) const;

private:
    struct Rider {
        Person person;

        /// When the train stands.
        Vec3 position;
        double heading;
    };

    std::vector<Person> peopleInside() const;
    void addRider(Person person, Posture posture);
    std::vector<Standpoint> freePlacesIn(const Car& car, Random& random);

    Simulation* m_simulation;
    const TrackPlan* m_plan;
    Profile m_passengers;
    Random m_random;
    std::deque<Car> m_cars;
    std::vector<Rider> m_riders;
};

/// The seats of a car, then its places to stand.
std::vector<Standpoint> placesInCar(const TrackPlan& plan, int car);

/// Just outside a door.
Place doorstep(const TrackPlan& plan, int door);

} // namespace andana::station
