import QtQuick
import QtQuick.Templates as T
import Andana

T.MenuSeparator {
    implicitHeight: 9
    verticalPadding: 4
    contentItem: Rule {}
}
