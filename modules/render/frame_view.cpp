#include "render/frame_view.h"

#include <QOpenGLContext>
#include <QOpenGLExtraFunctions>
#include <QQuickWindow>
#include <QSGSimpleTextureNode>

namespace andana {

FrameView::FrameView(QQuickItem* parent) : QQuickItem(parent)
{
    setFlag(ItemHasContents);
}

void FrameView::showFrame(const DrawnFrame& frame)
{
    m_frame = frame;
    update();
}

QSGNode* FrameView::updatePaintNode(QSGNode* old, UpdatePaintNodeData* /*data*/)
{
    QOpenGLContext* context = QOpenGLContext::currentContext();
    if (m_frame.textures[0] == 0 || context == nullptr || size().isEmpty()) {
        delete old;
        return nullptr;
    }
    if (m_frame.drawn != nullptr) {
        context->extraFunctions()->glWaitSync(static_cast<GLsync>(m_frame.drawn), 0, GL_TIMEOUT_IGNORED);
    }
    auto* node = old != nullptr ? static_cast<QSGSimpleTextureNode*>(old) : new QSGSimpleTextureNode;
    node->setOwnsTexture(true);
    node->setTexture(QNativeInterface::QSGOpenGLTexture::fromNative(m_frame.textures[0], window(), m_frame.size));
    node->setTextureCoordinatesTransform(QSGSimpleTextureNode::MirrorVertically);
    node->setFiltering(QSGTexture::Linear);

    QRectF shown({}, size().scaled(m_frame.size, Qt::KeepAspectRatio));
    shown.moveCenter(QRectF({}, m_frame.size).center());
    node->setSourceRect(shown);
    node->setRect(boundingRect());
    return node;
}

} // namespace andana
