import QtQuick
import Andana

NumberBox {
    required property PropertyField field

    objectName: field.key + "Field"
    label: field.label
    tip: field.help
    unit: field.unit
    from: field.least
    to: field.most
    decimals: field.kind === "integer" ? 0 : 3
    value: field.value ?? NaN
    placeholderText: field.mixed ? qsTr("Mixed") : qsTr("Not set")
    onChanged: (number, stepped) => field.set(number, stepped)
    onCleared: field.reset()
}
