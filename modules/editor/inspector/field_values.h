#pragma once

#include "scenario/site.h"

#include <QVariant>

// Between stored values and what a form shows.

namespace andana::editor {

QVariant toVariant(const Json& value);
Json fromVariant(const QVariant& value);

/// The items of the rarer types first, so that a study's few parts are not lost among a plan's walls.
std::vector<const Item*> rarestFirst(const Site& site);

/// A "value" and a "label" for each name in a domain.
QVariantList choicesIn(const Domain& domain, const Site& site);

/// The same quantity, about, with another spread: "fixed", "even" or "normal".
Json withSpread(const Json& quantity, const Property& property, const QString& spread);

} // namespace andana::editor
