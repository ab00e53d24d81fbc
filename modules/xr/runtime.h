#pragma once

#include "xr/calls.h"

#include <string>

namespace andana::xr {

/// The connection to the OpenXR runtime, and the headset that it offers.
class Runtime {
public:
    /// Throws an Error that says what is missing and how to get it.
    Runtime();

    XrInstance instance() const { return m_instance.get(); }
    XrSystemId system() const { return m_system; }
    bool tracksGaze() const { return m_tracksGaze; }

    /// The headset's name, with the runtime's name and version.
    const std::string& device() const { return m_device; }

    /// The size of an eye's picture that the runtime recommends.
    XrExtent2Di eyeSize() const;

    /// Throws an Error if the runtime needs a later OpenGL. It must be asked before a session is created.
    void requireOpenGl(int major, int minor) const;
    XrPath path(const std::string& text) const;

private:
    void findHeadset();

    Owned<XrInstance> m_instance{nullptr, xrDestroyInstance};
    XrSystemId m_system = XR_NULL_SYSTEM_ID;
    bool m_tracksGaze = false;
    std::string m_device;
};

} // namespace andana::xr
