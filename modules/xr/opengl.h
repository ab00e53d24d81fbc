#pragma once

#include "xr/calls.h"

#define XR_USE_GRAPHICS_API_OPENGL
#include <openxr/openxr_platform.h>

namespace andana::xr {

/// Creates a session for the OpenGL context that is current. Each window system has a file that defines it.
XrSession createSession(XrInstance instance, XrSystemId system);

} // namespace andana::xr
