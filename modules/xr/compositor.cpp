#include "xr/compositor.h"

#include <QOpenGLContext>
#include <QOpenGLExtraFunctions>

namespace andana::xr {

Compositor::Compositor(XrSession session, QSize eyeSize)
    : m_session(session), m_eyes{Swapchain(session, eyeSize), Swapchain(session, eyeSize)}
{
}

void Compositor::awaitCopies()
{
    constexpr GLuint64 oneSecond = 1'000'000'000;
    if (auto* fence = static_cast<GLsync>(std::exchange(m_copied, nullptr))) {
        QOpenGLExtraFunctions& gl = *QOpenGLContext::currentContext()->extraFunctions();
        gl.glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, oneSecond);
        gl.glDeleteSync(fence);
    }
}

void Compositor::copyEyes(const EyePictures& pictures)
{
    QOpenGLExtraFunctions& gl = *QOpenGLContext::currentContext()->extraFunctions();
    if (pictures.drawn != nullptr) {
        gl.glWaitSync(static_cast<GLsync>(pictures.drawn), 0, GL_TIMEOUT_IGNORED);
    }
    for (size_t eye = 0; eye < m_eyes.size(); ++eye) {
        m_eyes[eye].copy(pictures.textures[eye], pictures.areas[eye]);
    }
    m_copied = gl.glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.glFlush();
}

XrCompositionLayerQuad Compositor::layerFor(const Overlay& overlay, const Room& room)
{
    const QSize size = overlay.picture.size();
    auto sheet = m_sheets.find(overlay.slot);
    if (sheet == m_sheets.end() || sheet->second.swapchain.size() != size) {
        sheet = m_sheets.insert_or_assign(overlay.slot, Sheet{Swapchain(m_session, size)}).first;
    }
    if (std::exchange(sheet->second.pictureKey, overlay.picture.cacheKey()) != overlay.picture.cacheKey()) {
        sheet->second.swapchain.upload(overlay.picture);
    }
    const auto width = static_cast<float>(overlay.width);
    return {.type = XR_TYPE_COMPOSITION_LAYER_QUAD,
            .layerFlags =
                XR_COMPOSITION_LAYER_BLEND_TEXTURE_SOURCE_ALPHA_BIT | XR_COMPOSITION_LAYER_UNPREMULTIPLIED_ALPHA_BIT,
            .space = overlay.followsHead ? room.headSpace() : room.space(),
            .eyeVisibility = XR_EYE_VISIBILITY_BOTH,
            .subImage = sheet->second.swapchain.whole(),
            .pose = overlay.followsHead ? toXr(overlay.pose) : room.toRuntime(overlay.pose),
            .size = {width, width * size.height() / size.width()}};
}

void Compositor::submit(XrTime time, const Room& room, const std::array<XrView, 2>& views,
                        const std::optional<EyePictures>& pictures, std::span<const Overlay> overlays)
{
    std::array<XrCompositionLayerProjectionView, 2> eyes{};
    for (size_t eye = 0; eye < eyes.size(); ++eye) {
        eyes[eye] = {XR_TYPE_COMPOSITION_LAYER_PROJECTION_VIEW, nullptr, views[eye].pose, views[eye].fov,
                     m_eyes[eye].whole()};
    }
    const XrCompositionLayerProjection scene{
        XR_TYPE_COMPOSITION_LAYER_PROJECTION, nullptr, 0, room.space(), 2, eyes.data()};
    std::vector<const XrCompositionLayerBaseHeader*> layers;
    if (pictures) {
        copyEyes(*pictures);
        layers.push_back(reinterpret_cast<const XrCompositionLayerBaseHeader*>(&scene));
    }
    std::vector<XrCompositionLayerQuad> quads;
    quads.reserve(overlays.size());
    for (const Overlay& overlay : overlays) {
        quads.push_back(layerFor(overlay, room));
        layers.push_back(reinterpret_cast<const XrCompositionLayerBaseHeader*>(&quads.back()));
    }
    const XrFrameEndInfo end{XR_TYPE_FRAME_END_INFO,
                             nullptr,
                             time,
                             XR_ENVIRONMENT_BLEND_MODE_OPAQUE,
                             static_cast<uint32_t>(layers.size()),
                             layers.empty() ? nullptr : layers.data()};
    require(xrEndFrame(m_session, &end), "xrEndFrame");
}

} // namespace andana::xr
