#pragma once

#include "xr/tracking.h"

#include <QImage>

#include <memory>
#include <span>
#include <string>

namespace andana {

/// Both eyes' pictures, in textures of a context that shares with the application's. Their values are sRGB.
struct EyePictures {
    std::array<unsigned, 2> textures{};
    std::array<QRect, 2> areas;

    /// A GLsync that was set and flushed after they were drawn, if their context has not finished them already.
    void* drawn = nullptr;
};

/// A flat picture that the runtime shows over the scene, which keeps its text sharp.
struct Overlay {
    /// Tells one overlay from another across frames. A picture is sent again only when it has changed.
    int slot = 0;
    QImage picture;

    /// Its middle, and the direction in which one looks at it: in the room, or from the head.
    Pose pose;
    double width = 1;
    bool followsHead = false;
};

/// An OpenXR session. Every call, the constructor's too, may throw an Error, after which it can only be destroyed.
class Headset {
public:
    enum class State {
        Idle,      ///< the runtime takes no frames: it is starting, or the headset is not being worn
        Unfocused, ///< frames are taken, but the runtime's own menu has the person's attention
        Focused,
        Closed, ///< the runtime was told to quit, or is about to be lost
    };

    /// The Error says what is missing and how to get it. The application must share its OpenGL contexts.
    Headset();
    ~Headset();

    const std::string& device() const;
    QSize eyeSize() const;

    /// Whether heights count from the floor. Otherwise they count from where the head was at the start.
    bool knowsFloor() const;
    State state() const;

    /// Handles the runtime's events, and waits until it is time to draw. It gives nothing, at once, while idle or
    /// closed. Otherwise `endFrame` must follow.
    std::optional<TrackedFrame> beginFrame();

    /// Shows `pictures`, which were drawn from this frame's eyes. With none, the view is black.
    void endFrame(const std::optional<EyePictures>& pictures, std::span<const Overlay> overlays = {});

    /// `strength` is from 0 to 1.
    void vibrate(Hand hand, double strength, double seconds);

private:
    class Session;
    std::unique_ptr<Session> m_session;
};

} // namespace andana
