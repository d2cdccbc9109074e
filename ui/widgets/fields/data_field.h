#pragma once

#include "ui/model/language/language.h"
#include "ui/model/text/data_advice.h"
#include "ui/widgets/controls/input_field.h"

namespace crclab {

/// A field that holds data in any format. Its menu has the formats, the encodings and the ways to load a
/// file.
class DataField : public InputField {
    Q_OBJECT

public:
    explicit DataField(const char* name);

    /// Shows the typed text and, under it, how it was read (or `failure`) and any other readings. `note` is
    /// appended to the facts under the field.
    void showTyped(const TypedBits& typed, const std::optional<Failure>& failure, BitOrder order,
                   const QString& note = {});
    bool hasAlternatives() const { return !advice_.alternatives.empty(); }

signals:
    void typedEdited(const crclab::TypedBits& typed, bool byKeyboard);

private:
    void fillMenu();
    void change(const TypedBits& typed, bool byKeyboard);

    TypedBits typed_;
    std::optional<TypedBits> advised_;  ///< the input that `advice_` was computed for
    const Language* advisedLanguage_ = nullptr;
    std::optional<BitOrder> advisedOrder_;
    DataAdvice advice_;
};

}  // namespace crclab
