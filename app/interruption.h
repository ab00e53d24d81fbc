#pragma once

namespace andana {

/// While one exists, Ctrl+C and SIGTERM only ask the command to stop, so that it can close its files.
class Interruption {
public:
    Interruption();
    ~Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;

    bool wasAsked() const;

private:
    void (*m_onInterrupt)(int);
    void (*m_onTerminate)(int);
};

} // namespace andana
