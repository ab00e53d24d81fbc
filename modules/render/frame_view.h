#pragma once

#include "render/renderer.h"

#include <QQuickItem>

namespace andana {

/// Shows the first eye of a frame that a `Renderer` drew, as when an operator watches a participant's view. The
/// picture fills the item, and is cropped where their shapes differ.
class FrameView : public QQuickItem {
    Q_OBJECT

public:
    explicit FrameView(QQuickItem* parent = nullptr);

    /// Give it each frame, and an empty one before their renderer is destroyed.
    void showFrame(const DrawnFrame& frame);

protected:
    QSGNode* updatePaintNode(QSGNode* old, UpdatePaintNodeData* data) override;

private:
    DrawnFrame m_frame;
};

} // namespace andana
