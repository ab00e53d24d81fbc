#include "steering/mover.h"

namespace andana::steering {

Vec2 steerTo(const Mover& mover, Vec2 wanted)
{
    // Seconds. Over several steps, so that a strong mover does not overshoot and tremble.
    constexpr double response = 0.3;
    return limited((wanted - mover.velocity) * (mover.mass / response), mover.maxForce);
}

Mover advanced(Mover mover, Vec2 force, double seconds)
{
    mover.velocity = limited(mover.velocity + limited(force, mover.maxForce) * (seconds / mover.mass), mover.maxSpeed);
    mover.position += mover.velocity * seconds;
    mover.forward = unitOr(mover.velocity, mover.forward);
    return mover;
}

} // namespace andana::steering
