#pragma once

#include "xr/headset.h"
#include "xr/room.h"
#include "xr/swapchain.h"

namespace andana::xr {

/// Hands a frame's pictures to the runtime. The session's OpenGL context must be current.
class Compositor {
public:
    Compositor(XrSession session, QSize eyeSize);

    /// Waits until the last frame's textures have been read, so that they may be drawn into again.
    void awaitCopies();

    void submit(XrTime time, const Room& room, const std::array<XrView, 2>& views,
                const std::optional<EyePictures>& pictures);

private:
    void copyEyes(const EyePictures& pictures);

    XrSession m_session;
    std::array<Swapchain, 2> m_eyes;
    void* m_copied = nullptr;
};

} // namespace andana::xr
