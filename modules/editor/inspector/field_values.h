#pragma once

#include "scenario/site.h"

#include <QVariant>

// Between stored values and what a form shows.

namespace andana::editor {

QVariant toVariant(const Json& value);
Json fromVariant(const QVariant& value);

/// A "value" and a "label" for each name in a domain.
QVariantList choicesIn(const Domain& domain, const Site& site);

/// One line that tells a table's row from the others.
QString summaryOf(const Json& row, const Property& table);

/// The same quantity, about, with another spread: "fixed", "even" or "normal".
Json withSpread(const Json& quantity, const Property& property, const QString& spread);

/// A sound row with which to lengthen a table.
Json newRow(const Json& table, const Property& property, const Site& site, Vec2 place);

} // namespace andana::editor
