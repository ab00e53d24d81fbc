import QtQuick
import QtQuick.Layouts
import Andana

// One number of a quantity, a point or a set of weights.
NumberBox {
    required property PropertyField field
    required property string part

    objectName: field.key + "." + part + "Field"
    Layout.fillWidth: true
    label: field.label + " " + prefix
    tip: field.help
    value: (field.value ?? {})[part] ?? NaN
    onChanged: (number, stepped) => field.setPart(part, number, stepped)
}
