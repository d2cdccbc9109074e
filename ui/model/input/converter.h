#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

namespace crclab {

/// The system's own converter for an encoding that Qt has only where it was built with ICU: Windows has code
/// pages, and the others iconv. Each has a source file of its own.
class SystemConverter {
public:
    struct Name {
        const char* iconv;
        unsigned codePage;
    };

    /// Null when the system has none.
    static std::unique_ptr<SystemConverter> open(Name name);
    virtual ~SystemConverter() = default;

    /// Both may substitute for what the encoding lacks, or give nothing, so only a round trip shows what it
    /// has.
    virtual QByteArray encode(const QString& character) = 0;
    virtual QString decode(const QByteArray& bytes) = 0;
};

}  // namespace crclab
