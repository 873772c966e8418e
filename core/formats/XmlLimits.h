#pragma once

#include <QString>

#include <limits>
#include <optional>

namespace edip {

/// Where an XML file passes a limit, and which.
struct XmlExcess {
    int line = 0;
    QString message;
};

/// To be asked before Qt reads the file. Qt expands all entities of a text or a tag before it gives
/// its caller a chance to stop, and compares each attribute of a tag with each other one. Whether
/// the file is well-formed is left to Qt.
std::optional<XmlExcess> findXmlExcess(const QByteArray &file,
                                       int maxDepth = std::numeric_limits<int>::max());

} // namespace edip
