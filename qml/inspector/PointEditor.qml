import QtQuick
import QtQuick.Layouts
import Andana

RowLayout {
    id: root

    required property PropertyField field

    spacing: 2

    PartBox {
        visible: root.field.value !== undefined
        field: root.field
        part: "0"
        prefix: "x"
        decimals: 2
        unit: width > 80 ? field.unit : ""
    }

    PartBox {
        visible: root.field.value !== undefined
        field: root.field
        part: "1"
        prefix: "y"
        decimals: 2
        unit: width > 80 ? field.unit : ""
    }

    PickButton {
        visible: root.field.value === undefined
        field: root.field
    }
}
