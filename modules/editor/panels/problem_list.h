#pragma once

#include "editor/panels/row_model.h"
#include "scenario/problem.h"

namespace andana::editor {

class Studio;

/// What the latest check of the document found, errors first.
class ProblemList : public RowModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The studio has it")

public:
    explicit ProblemList(Studio& studio);

    Q_INVOKABLE void goTo(int row);
    Q_INVOKABLE void fix(int row);

private:
    void refresh();

    Studio* m_studio;
    Problems m_problems;
};

} // namespace andana::editor
