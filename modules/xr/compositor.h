#pragma once

#include "xr/headset.h"
#include "xr/room.h"
#include "xr/swapchain.h"

#include <map>

namespace andana::xr {

/// Hands a frame's pictures to the runtime as layers. The session's OpenGL context must be current.
class Compositor {
public:
    Compositor(XrSession session, QSize eyeSize);

    /// Waits until the last frame's textures have been read, so that they may be drawn into again.
    void awaitCopies();

    void submit(XrTime time, const Room& room, const std::array<XrView, 2>& views,
                const std::optional<EyePictures>& pictures, std::span<const Overlay> overlays);

private:
    struct Sheet {
        Swapchain swapchain;
        qint64 pictureKey = 0;
    };

    void copyEyes(const EyePictures& pictures);
    XrCompositionLayerQuad layerFor(const Overlay& overlay, const Room& room);

    XrSession m_session;
    std::array<Swapchain, 2> m_eyes;
    std::map<int, Sheet> m_sheets;
    void* m_copied = nullptr;
};

} // namespace andana::xr
