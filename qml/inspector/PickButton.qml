import QtQuick
import Andana

IconButton {
    required property PropertyField field

    objectName: field.key + "Pick"
    visible: field.pickable
    text: field.kind === "file" ? qsTr("Choose a file")
        : field.kind === "folder" ? qsTr("Choose a folder")
        : field.kind === "shape" ? qsTr("Draw it on the plan") : qsTr("Pick it on the plan")
    iconName: field.kind === "file" || field.kind === "folder" ? "folder2-open" : field.kind === "shape" ? "vector-pen" : "bullseye"
    onClicked: field.pick()
}
