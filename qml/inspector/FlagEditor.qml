import QtQuick
import Andana

Toggle {
    required property PropertyField field

    objectName: field.key + "Field"
    label: field.label
    tip: field.help
    checked: field.value === true
    mixed: field.mixed
    onClicked: field.set(!checked, false)
}
