#pragma once

#include "xr/calls.h"

#include <QRect>

namespace andana::xr {

/// Pictures in sRGB that the runtime shows. The session's OpenGL context must be current for every call.
class Swapchain {
public:
    Swapchain(XrSession session, QSize size);

    XrSwapchainSubImage whole() const { return {m_handle.get(), {{0, 0}, {m_size.width(), m_size.height()}}, 0}; }

    /// Stretches `area` of a texture, whose values are already encoded as sRGB, over the next image.
    void copy(unsigned texture, QRect area) const;

private:
    Owned<XrSwapchain> m_handle{nullptr, xrDestroySwapchain};
    QSize m_size;
    std::vector<unsigned> m_textures;
};

} // namespace andana::xr
