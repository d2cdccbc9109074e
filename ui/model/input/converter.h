#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

namespace crclab {

/// The system's converter for an encoding that Qt supports only when built with ICU. It uses code pages on
/// Windows (converter_windows.cpp) and iconv elsewhere (converter_unix.cpp).
class SystemConverter {
public:
    struct Name {
        const char* iconv;
        unsigned codePage;
    };

    /// Null if the system lacks the encoding.
    static std::unique_ptr<SystemConverter> open(Name name);
    virtual ~SystemConverter() = default;

    /// encode() and decode() may substitute for an unsupported character or return nothing, so only a round
    /// trip shows whether a character is supported.
    virtual QByteArray encode(const QString& character) = 0;
    virtual QString decode(const QByteArray& bytes) = 0;
};

}  // namespace crclab
