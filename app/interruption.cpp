#include "app/interruption.h"

#include <atomic>
#include <csignal>

namespace andana {
namespace {

// A signal handler can reach nothing but a global.
std::atomic<bool> stopAsked = false;

void askToStop(int)
{
    stopAsked = true;
}

} // namespace

Interruption::Interruption()
    : m_onInterrupt(std::signal(SIGINT, askToStop)), m_onTerminate(std::signal(SIGTERM, askToStop))
{
}

Interruption::~Interruption()
{
    std::signal(SIGINT, m_onInterrupt);
    std::signal(SIGTERM, m_onTerminate);
    stopAsked = false;
}

bool Interruption::wasAsked() const
{
    return stopAsked;
}

} // namespace andana
