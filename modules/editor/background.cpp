#include "editor/background.h"

#include "plan/wording.h"

namespace andana::editor {

Background::Background(std::function<void(const QString&)> fail) : m_fail(std::move(fail))
{
    m_thread.setMaxThreadCount(1);
}

Background::~Background()
{
    m_thread.clear();
    m_thread.waitForDone();
}

void Background::run(Job job)
{
    m_thread.clear();
    m_thread.start([this, job = std::move(job), cancellations = m_cancellations] {
        Finish finish;
        try {
            finish = job();
        } catch (const std::exception& error) {
            finish = [this, message = translated(error)] { m_fail(message); };
        }
        QMetaObject::invokeMethod(&m_receiver, [this, cancellations, finish = std::move(finish)] {
            if (cancellations == m_cancellations) {
                finish();
            }
        });
    });
}

void Background::cancel()
{
    m_thread.clear();
    ++m_cancellations;
}

} // namespace andana::editor
