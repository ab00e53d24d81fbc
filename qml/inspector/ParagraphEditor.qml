import QtQuick
import Andana

ParagraphBox {
    required property PropertyField field

    objectName: field.key + "Field"
    label: field.label
    content: field.text
    onCommitted: words => field.setText(words)
}
