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

void Compositor::submit(XrTime time, const Room& room, const std::array<XrView, 2>& views,
                        const std::optional<EyePictures>& pictures)
{
    std::array<XrCompositionLayerProjectionView, 2> eyes{};
    for (size_t eye = 0; eye < eyes.size(); ++eye) {
        eyes[eye] = {XR_TYPE_COMPOSITION_LAYER_PROJECTION_VIEW, nullptr, views[eye].pose, views[eye].fov,
                     m_eyes[eye].whole()};
    }
    const XrCompositionLayerProjection scene{
        XR_TYPE_COMPOSITION_LAYER_PROJECTION, nullptr, 0, room.space(), 2, eyes.data()};
    const auto* layer = reinterpret_cast<const XrCompositionLayerBaseHeader*>(&scene);
    XrFrameEndInfo end{XR_TYPE_FRAME_END_INFO, nullptr, time, XR_ENVIRONMENT_BLEND_MODE_OPAQUE};
    if (pictures) {
        copyEyes(*pictures);
        end.layerCount = 1;
        end.layers = &layer;
    }
    require(xrEndFrame(m_session, &end), "xrEndFrame");
}

} // namespace andana::xr
