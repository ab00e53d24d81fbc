#include "editor/inspector/field_values.h"

#include "editor/play/stage.h"
#include "plan/wording.h"

#include <QJSValue>
#include <QJsonArray>
#include <QJsonDocument>

namespace andana::editor {

QVariant toVariant(const Json& value)
{
    const QByteArray text =
        QByteArray::fromStdString(Json::array({value}).dump(-1, ' ', false, Json::error_handler_t::replace));
    return value.is_null() ? QVariant() : QJsonDocument::fromJson(text).array().first().toVariant();
}

Json fromVariant(const QVariant& value)
{
    const QVariant plain =
        value.metaType() == QMetaType::fromType<QJSValue>() ? value.value<QJSValue>().toVariant() : value;
    return Json::parse(QJsonDocument(QJsonArray{QJsonValue::fromVariant(plain)}).toJson().toStdString()).front();
}

QVariantList choicesIn(const Domain& domain, const Site& site)
{
    QVariantList list;
    const auto add = [&](const std::string& value, const QString& label) {
        list.append(QVariantMap{{"value", QString::fromStdString(value)}, {"label", label}});
    };
    switch (domain.source) {
    case Domain::Source::Free: break;
    case Domain::Source::Choices:
        std::ranges::for_each(domain.choices,
                              [&](const Choice& choice) { add(choice.value, translated(choice.label)); });
        break;
    case Domain::Source::Levels:
        std::ranges::for_each(site.levels(), [&](const Level& level) { add(level.id, titleOf(level)); });
        break;
    case Domain::Source::Activities:
        for (const ActivityType& activity : site.catalog().activities()) {
            add(activity.name, translated(activity.label));
        }
        break;
    case Domain::Source::Elements:
        for (const Item& item : site.items()) {
            if (domain.types.empty() || std::ranges::count(domain.types, item.type().name) > 0) {
                add(item.id(), QString::fromStdString(item.title()));
            }
        }
        break;
    }
    return list;
}

QString summaryOf(const Json& row, const Property& table)
{
    QStringList words;
    for (const Property& column : table.columns) {
        const Json cell = row.is_object() ? row.value(column.key, Json()) : Json();
        if (!cell.is_null() && cell.is_primitive() && words.size() < 4) {
            words.append(cell.is_number()
                             ? localNumber(cell)
                             : QString::fromStdString(cell.is_string() ? cell.get<std::string>() : cell.dump()));
        }
    }
    return words.join(" · ").simplified();
}

Json withSpread(const Json& quantity, const Property& property, const QString& spread)
{
    const Json stored{{property.key, quantity}};
    const Quantity old = Values(stored, {&property, 1}).quantity(property.key);
    const auto within = [&](double number) {
        return std::clamp(std::round(number * 1000) / 1000, property.range.min, property.range.max);
    };
    const double middle = within(old.mean);
    const double half = old.spread == Quantity::Spread::Normal ? 2 * old.sd
                        : old.spread == Quantity::Spread::Even ? (old.max - old.min) / 2
                                                               : std::abs(middle) / 5;
    if (spread == "even") {
        return {{"min", within(middle - half)}, {"max", within(middle + half)}};
    }
    return spread == "normal" ? Json{{"mean", middle}, {"sd", std::round(half * 500) / 1000}} : Json(middle);
}

Json newRow(const Json& table, const Property& property, const Site& site, Vec2 place)
{
    if (table.is_array() && !table.empty()) {
        return table.back();
    }
    Json row = Json::object();
    for (const Property& column : property.columns) {
        if (!column.required) {
            continue;
        }
        const QVariantList choices = choicesIn(column.domain, site);
        const std::string word = choices.isEmpty() ? "…" : choices.first().toMap()["value"].toString().toStdString();
        for (const Json& candidate :
             {column.fallback, Json(word), Json("08:00"), Json(std::clamp(0.0, column.range.min, column.range.max)),
              toJson(place), toJson(Ring{place, place + Vec2(4, 0)}), toJson(rectangle(Frame{place}, {4, 4})),
              Json::array()}) {
            if (!row.contains(column.key) && !candidate.is_null() && !faultIn(candidate, column)) {
                row[column.key] = candidate;
            }
        }
    }
    return row;
}

} // namespace andana::editor
