#include "core/division/trace.h"

namespace crclab {

Trace::Trace(Side side, const Bits& word, const Generator& generator, SerialForm form)
    : side_(side),
      division_(side == Side::Sender ? Division::ofMessage(word, generator) : Division(word, generator)),
      run_(buildSerialCircuit(generator, form),
           form == SerialForm::Divider ? division_.dividend() : division_.message()) {}

}  // namespace crclab
